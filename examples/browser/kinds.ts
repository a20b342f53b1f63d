// What an entry is, as its name tells.
export const TAR = /\.(?:tar(?:\.\w+)?|tgz)$/i;
export const ZIP = /\.(?:zip|jar|war|ear|apk|epub|docx|xlsx|pptx|od[tspg]|kmz|nupkg|whl)$/i;
export const IMAGE = /\.(?:png|jpe?g|gif|webp|avif|bmp|ico|svg)$/i;
export const HTML = /\.x?html?$/i;
export const XML = /\.(?:xml|rels|opf|ncx|xhtml|xsd|xslt?|svg|kml|gpx|pom)$/i;

export function iconOf(name: string): string {
  if (ZIP.test(name) || TAR.test(name)) return "archive";
  if (IMAGE.test(name)) return "image";
  return XML.test(name) || HTML.test(name) ? "markup" : "file";
}
