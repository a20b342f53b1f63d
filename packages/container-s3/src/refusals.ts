import { TransientError, parseRetryAfter, redact } from "@holdall/container-http/internal";
import { ResourceError } from "@holdall/core";
import { overtaken } from "@holdall/core/internal/containers";
import type { Document } from "./documents.js";

const TRANSIENT_CODES = ["SlowDown", "RequestTimeout", "InternalError", "ServiceUnavailable"];
const CREDENTIAL_CODES = ["ExpiredToken", "InvalidToken", "TokenRefreshRequired"];
const MAX_MESSAGE_LENGTH = 300;

/** The upload has been completed or given up. */
export class UploadGone extends ResourceError {}

/** An answer other than success, as S3's "Error responses" describe it. */
export class Refusal {
  /** Empty if the answer had no error document. */
  readonly code: string;

  constructor(
    private readonly response: Response,
    private readonly document: Document | undefined,
  ) {
    this.code = document?.first("Error/Code") ?? "";
  }

  get region(): string | undefined {
    return this.response.headers.get("x-amz-bucket-region") ?? this.document?.first("Error/Region");
  }

  get blamesCredentials(): boolean {
    return CREDENTIAL_CODES.includes(this.code);
  }

  toError({ isSigned, secrets }: { isSigned: boolean; secrets: readonly string[] }): ResourceError {
    const { code } = this;
    const { status, headers } = this.response;
    const said = [code, this.document?.first("Error/Message")].filter(Boolean).join(": ");
    const detail =
      said && ` (${redact({ message: said }, secrets).message.slice(0, MAX_MESSAGE_LENGTH)})`;
    const answer = `the server answered ${status}${detail}`;

    if (code === "NoSuchBucket")
      return new ResourceError("IO", `the bucket does not exist: ${answer}`);
    if (code === "NoSuchUpload") return new UploadGone("IO", answer);
    if (code === "NoSuchKey" || (status === 404 && headers.get("content-length") === "0"))
      return new ResourceError("NOT_FOUND", "there is no such object");
    if (status === 412 || code === "ConditionalRequestConflict") return overtaken();
    if (status === 501 || code === "NotImplemented")
      return new ResourceError("UNSUPPORTED", answer);
    if (TRANSIENT_CODES.includes(code) || status === 408 || status === 429 || status >= 500)
      return new TransientError(answer, {
        retryAfterMs: parseRetryAfter(headers.get("retry-after")),
        // A gateway's 5xx, like InternalError, may follow a request that was carried out.
        hadNoEffect: code === "SlowDown" || (status >= 400 && status < 500),
      });
    if (status < 400 || code === "AuthorizationHeaderMalformed")
      return new ResourceError("IO", `${answer}; check \`region\` and \`endpoint\``);
    if (code === "KeyTooLongError") return new ResourceError("INVALID_NAME", answer);
    if (status !== 401 && status !== 403 && !this.blamesCredentials)
      return new ResourceError("IO", answer);

    const hints = [
      !isSigned && "the request was unsigned, for want of `credentials` or AWS_ACCESS_KEY_ID",
      code === "AccessDenied" &&
        "without the right to list the bucket, a missing key gives this too",
    ];
    return new ResourceError("ACCESS_DENIED", [answer, ...hints.filter(Boolean)].join("; "));
  }
}
