let decoder: TextDecoder | undefined;

export function spellBytes(bytes: Uint8Array): string {
  return (decoder ??= new TextDecoder("latin1")).decode(bytes);
}
