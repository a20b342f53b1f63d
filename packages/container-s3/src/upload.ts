import { conditionToReplace, type HttpRequest } from "@holdall/container-http/internal";
import { ResourceError } from "@holdall/core";
import {
  concatBytes,
  contentOf,
  encodeUtf8,
  overtaken,
  type FileToStore,
} from "@holdall/core/internal/containers";
import { hasCode } from "@holdall/core/internal/errors";
import { notS3, type Api } from "./api.js";
import { toQuery } from "./key-paths.js";

/** The least that S3 takes for a part. Each must be sent within `timeoutMs`. */
const PART_BYTES = 5 * 1024 * 1024;
/** Parts double in size after this many, so that S3's 10,000 reach its largest object. */
const PARTS_OF_ONE_SIZE = 1000;

/** Stores an object whole or not at all: a small one by one request, and a large one in parts. */
export async function upload(
  api: Api,
  file: FileToStore,
  signal: AbortSignal | undefined,
): Promise<void> {
  const { name } = file;
  const parts = cutIntoParts(contentOf(file));
  try {
    const first = (await parts.next()).value as Uint8Array;
    if (first.length < PART_BYTES)
      return await commit(api, file, { name, signal, method: "PUT", body: first });

    const started = await api.send({
      name,
      signal,
      method: "POST",
      query: toQuery({ uploads: "" }),
    });
    const uploadId = started.document?.first("InitiateMultipartUploadResult/UploadId");
    if (!uploadId) throw notS3();
    const query = toQuery({ uploadId });
    try {
      const tags = [await sendPart(api, { name, signal, body: first }, uploadId, 1)];
      for await (const body of parts)
        if (body.length > 0)
          tags.push(await sendPart(api, { name, signal, body }, uploadId, tags.length + 1));
      await commit(api, file, { name, signal, method: "POST", query, body: listParts(tags) });
    } catch (error) {
      // Parts that are left behind would be billed for.
      await api
        .send({ name, signal: undefined, method: "DELETE", query, isTentative: true })
        .catch(() => {});
      throw error;
    }
  } finally {
    await parts.return(undefined);
  }
}

async function sendPart(
  api: Api,
  request: HttpRequest,
  uploadId: string,
  number: number,
): Promise<string> {
  const query = toQuery({ partNumber: String(number), uploadId });
  const tag = (await api.send({ ...request, method: "PUT", query })).headers.get("etag");
  if (tag) return tag;
  throw new ResourceError(
    "IO",
    "a part has no ETag; across origins the server has to send Access-Control-Expose-Headers: ETag",
  );
}

/** Sends the request that makes the object appear, on condition that nobody else has replaced it. */
async function commit(api: Api, { replaces }: FileToStore, request: HttpRequest): Promise<void> {
  try {
    await api.send({ ...request, headers: conditionToReplace(replaces) });
  } catch (error) {
    if (replaces !== undefined && hasCode(error, "NOT_FOUND")) throw overtaken();
    // Not every store knows conditions.
    if (replaces === undefined || !hasCode(error, "UNSUPPORTED")) throw error;
    await api.send(request);
  }
}

function listParts(tags: readonly string[]): Uint8Array {
  const escape = (text: string): string =>
    text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const parts = tags.map(
    (tag, index) => `<Part><PartNumber>${index + 1}</PartNumber><ETag>${escape(tag)}</ETag></Part>`,
  );
  return encodeUtf8(`<CompleteMultipartUpload>${parts.join("")}</CompleteMultipartUpload>`);
}

/** The last part is shorter than the others, and may be empty. */
async function* cutIntoParts(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const held: Uint8Array[] = [];
  let count = 0;
  let room = PART_BYTES;
  for await (let chunk of chunks) {
    while (chunk.length >= room) {
      yield concatBytes([...held.splice(0), chunk.subarray(0, room)]);
      chunk = chunk.subarray(room);
      room = PART_BYTES * 2 ** Math.floor(++count / PARTS_OF_ONE_SIZE);
    }
    held.push(chunk);
    room -= chunk.length;
  }
  yield concatBytes(held);
}
