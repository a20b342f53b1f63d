import { ResourceError } from "@holdall/core";

export interface Bounds {
  /** The most that a decoder may keep of its own output, to refer back to. */
  readonly maxWindowBytes: number;
  /** The length of the content, since LZMA need not mark its end. */
  readonly size?: number;
  /** How long the chunks may be. Longer ones mean fewer trips to zlib's thread. */
  readonly chunkBytes?: number;
  /** Hears how a format that has members ended. Without it, trailing bytes are an error. */
  readonly onEnd?: ((ending: Ending) => void) | undefined;
}

export interface Ending {
  readonly members: number;
  /** Whether anything but zeros follows the last member. */
  readonly hasTrailingBytes: boolean;
}

export function checkWindow(bytes: number, { maxWindowBytes }: Bounds): void {
  if (bytes <= maxWindowBytes) return;
  const reason = `decompressing it needs a window of over ${maxWindowBytes} bytes; raise limits.maxBufferedBytes`;
  throw new ResourceError("LIMIT_EXCEEDED", reason);
}
