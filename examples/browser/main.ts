import {
  HttpContainer,
  ResourceManager,
  TreeLoader,
  XmlDocument,
  XmlError,
  type Progress,
  type ResourceError,
} from "holdall";

function append(selector: string, tag: string, text: string): void {
  document.querySelector(selector)!.appendChild(document.createElement(tag)).textContent = text;
}

function showProgress({ done, total }: Progress): void {
  Object.assign(document.querySelector("progress")!, { max: total, value: done });
  document.querySelector("#status")!.textContent = `Read ${done} of ${total} files`;
}

function showFailure(error: ResourceError): void {
  append("[role=alert]", "p", error.message);
  if (error.cause instanceof XmlError) append("[role=alert]", "pre", error.cause.excerpt);
}

const assets = new ResourceManager(new HttpContainer("./", { index: "holdall-index.json" }), {
  loaders: [new TreeLoader()],
});
assets
  .getResources("levels/*.xml", XmlDocument, { onProgress: showProgress, onFailure: showFailure })
  .then((levels) => {
    for (const { root } of levels.values())
      append("ul", "li", root.getChildText("title") ?? "Untitled");
  }, showFailure);
