import type { StopWatching } from "@holdall/core";
import { freshVersion } from "@holdall/core/internal/containers";
import { ArchiveSource } from "./archive-source.js";

/** An archive that nobody else can change. */
export abstract class HeldSource extends ArchiveSource {
  protected version: string = freshVersion();
  #onChange: (() => void) | undefined;

  constructor(readonly label: string) {
    super();
  }

  async isCurrent(version: string | undefined): Promise<boolean> {
    return version === this.version;
  }

  async watch(onChange: () => void): Promise<StopWatching> {
    this.#onChange = onChange;
    return async () => {
      if (this.#onChange === onChange) this.#onChange = undefined;
    };
  }

  protected noteReplaced(): void {
    this.version = freshVersion();
    this.#onChange?.();
  }
}
