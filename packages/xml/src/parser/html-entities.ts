import { characterEntities } from "character-entities";
import { characterEntitiesHtml4 } from "character-entities-html4";

/** The characters that HTML means by a name. Where HTML 4 and 5 differ, XHTML's DTDs side with 4. */
export function htmlEntity(name: string): string | undefined {
  if (Object.hasOwn(characterEntitiesHtml4, name)) return characterEntitiesHtml4[name];
  return Object.hasOwn(characterEntities, name) ? characterEntities[name] : undefined;
}
