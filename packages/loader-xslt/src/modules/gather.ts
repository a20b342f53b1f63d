import { ResourceError, type Resource, type ResourceType } from "@holdall/core";
import { quote } from "@holdall/core/internal/errors";
import type { XmlCatalog } from "@holdall/xml";
import { isBlank, locate } from "@holdall/xml/internal";
import { describePlace } from "../xslt-error.js";
import type { Module } from "./module-loader.js";
import { XSLT_NAMESPACE, XslElement } from "./xsl-element.js";

export interface Declaration {
  /** A literal result element here is a whole stylesheet in the short form. */
  readonly element: XslElement;
  readonly precedence: number;
  /** What its stylesheet imports has precedences from this one up to its own. */
  readonly lowestImported: number;
}

export interface GatherSettings {
  readonly catalog: XmlCatalog;
  readonly moduleType: ResourceType<Module>;
  readonly maxModules: number;
}

/** Follows imports and includes, and lists the top-level elements from the weakest to the strongest. */
export class Gatherer {
  readonly declarations: Declaration[] = [];
  readonly modules = new Map<string, Module>();
  readonly #loads = new Map<string, Promise<Module>>();
  #precedence = 0;
  #uses = 0;

  constructor(
    private readonly resource: Resource,
    private readonly settings: GatherSettings,
  ) {}

  async gather(module: Module, chain: readonly string[] = []): Promise<void> {
    const lowestImported = this.#precedence;
    const elements: XslElement[] = [];
    await this.#flatten(module, chain, elements);
    const precedence = this.#precedence++;
    for (const element of elements) this.declarations.push({ element, precedence, lowestImported });
  }

  async #flatten(module: Module, outer: readonly string[], elements: XslElement[]): Promise<void> {
    this.modules.set(module.name, module);
    const chain = [...outer, module.name];
    const children = topLevelOf(new XslElement(module.document.root, module));
    const links = children.filter(({ kind }) => kind === "import" || kind === "include");
    // They load side by side, and are then taken in their order.
    await Promise.allSettled(links.map((link) => this.#follow(link, chain)));

    for (const [index, child] of children.entries()) {
      if (child.kind === "import" && index > 0 && children[index - 1].kind !== "import")
        child.fail("xsl:import must come before all else");
      if (child.kind === "import") await this.gather(await this.#use(child, chain), chain);
      else if (child.kind === "include")
        await this.#flatten(await this.#use(child, chain), chain, elements);
      else elements.push(child);
    }
  }

  #use(link: XslElement, chain: readonly string[]): Promise<Module> {
    const { maxModules } = this.settings;
    if (++this.#uses <= maxModules) return this.#follow(link, chain);
    throw new ResourceError(
      "LIMIT_EXCEEDED",
      `there are more than ${maxModules} imports and includes (${describePlace(link.place)}); raise limits.maxModules`,
    );
  }

  async #follow(link: XslElement, chain: readonly string[]): Promise<Module> {
    const href = link.allow("href").require("href");
    try {
      const name = locate(this.settings.catalog, link.base, href);
      if (chain.includes(name))
        throw new ResourceError(
          "CYCLE",
          `the stylesheets form a cycle: ${[...chain, name].map(quote).join(" → ")}`,
        );
      if (!this.#loads.has(name))
        this.#loads.set(name, this.resource.getResource(`/${name}`, this.settings.moduleType));
      return await this.#loads.get(name)!;
    } catch (cause) {
      if (!(cause instanceof ResourceError)) throw cause;
      throw new ResourceError(
        cause.code,
        `the ${link.kind} (${describePlace(link.place)}) cannot be read: ${cause.message}`,
        { cause },
      );
    }
  }
}

function topLevelOf(root: XslElement): XslElement[] {
  if (root.kind !== "stylesheet" && root.kind !== "transform") {
    const isShortForm =
      !root.kind && root.node.getAttributeValue("version", XSLT_NAMESPACE) !== undefined;
    return isShortForm
      ? [root]
      : root.fail(
          `it is no stylesheet: its root is <${root.node.name}>, not <stylesheet> in ${XSLT_NAMESPACE}`,
        );
  }
  root.allow("version id extension-element-prefixes exclude-result-prefixes").require("version");
  return root.children.flatMap((child) => {
    if (typeof child === "string")
      return isBlank(child) ? [] : root.fail("text cannot stand at the top level of a stylesheet");
    if (child.node.namespaceUri === "")
      child.fail(`<${child.node.name}> cannot stand at the top level without a namespace`);
    return child.kind ? child : [];
  });
}
