import { conditionToReplace, type HttpRequest } from "@holdall/container-http/internal";
import {
  concatBytes,
  contentOf,
  overtaken,
  type FileToStore,
} from "@holdall/core/internal/containers";
import { hasCode } from "@holdall/core/internal/errors";
import type { Answer, Api } from "./api.js";
import { Multipart } from "./multipart.js";
import { settle } from "./settle.js";

/** The least that S3 takes for a part. Each must be sent within `timeoutMs`. */
const PART_BYTES = 5 * 1024 * 1024;
/** Cloudflare R2 wants all parts but the last to be equal. They are, unless an unknown total needs more than these. */
const EQUAL_PARTS = 8000;
/** Further parts double in size this often, so that S3's 10,000 reach 2 TB. */
const PARTS_BEFORE_DOUBLING = 200;

/** Stores an object whole or not at all: a small one by one request, and a large one in parts. */
export async function upload(
  api: Api,
  file: FileToStore,
  signal: AbortSignal | undefined,
  isStored: (bytes: Uint8Array) => Promise<boolean>,
): Promise<void> {
  const { name } = file;
  let total: number | undefined;
  const content = contentOf(file, ({ size }) => (total = size));
  const parts = cutIntoParts(content, (index) => lengthOfPart(index, total));
  try {
    const first = (await parts.next()).value as Uint8Array;
    if (first.length < PART_BYTES)
      return await settle(
        (onDoubt) => commit(api, file, { name, signal, method: "PUT", body: first, onDoubt }),
        () => isStored(first),
      );

    const multipart = await Multipart.start(api, name);
    try {
      await multipart.send(first, signal);
      for await (const part of parts) if (part.length > 0) await multipart.send(part, signal);
      const request = { name, signal, method: "POST", ...multipart.completion } as const;
      await settle((onDoubt) => commit(api, file, { ...request, onDoubt }));
    } catch (error) {
      throw await multipart.giveUp(error);
    }
  } finally {
    await parts.return(undefined);
  }
}

export function lengthOfPart(index: number, total = 0): number {
  const doublings = Math.max(0, Math.floor((index - EQUAL_PARTS) / PARTS_BEFORE_DOUBLING) + 1);
  return Math.max(PART_BYTES, Math.ceil(total / EQUAL_PARTS)) * 2 ** doublings;
}

/** Sends the request that makes the object appear, on condition that nobody else has replaced it. */
async function commit(api: Api, { replaces }: FileToStore, request: HttpRequest): Promise<void> {
  const isSuccess = ({ response, document, isEmpty }: Answer): boolean => {
    if (!isEmpty) return document?.first("CompleteMultipartUploadResult") !== undefined;
    // Another origin may hide the ETag. An upload in parts has seen that it does not.
    return response.headers.has("etag") || (response.type === "cors" && request.method === "PUT");
  };
  try {
    await api.send({ ...request, headers: conditionToReplace(replaces) }, isSuccess);
  } catch (error) {
    if (replaces !== undefined && hasCode(error, "NOT_FOUND")) throw overtaken();
    // Not every store knows conditions.
    if (replaces === undefined || !hasCode(error, "UNSUPPORTED")) throw error;
    await api.send(request, isSuccess);
  }
}

/** The last part is shorter than the others, and may be empty. */
async function* cutIntoParts(
  chunks: AsyncIterable<Uint8Array>,
  lengthOf: (index: number) => number,
): AsyncGenerator<Uint8Array> {
  const held: Uint8Array[] = [];
  let index = 0;
  let room: number | undefined;
  for await (let chunk of chunks) {
    room ??= lengthOf(0);
    while (chunk.length >= room) {
      yield concatBytes([...held.splice(0), chunk.subarray(0, room)]);
      chunk = chunk.subarray(room);
      room = lengthOf(++index);
    }
    held.push(chunk);
    room -= chunk.length;
  }
  yield concatBytes(held);
}
