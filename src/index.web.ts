export * from "@holdall/container-http";
export * from "@holdall/core";
export * from "@holdall/loader-bag";
export * from "@holdall/loader-dom";
export * from "@holdall/loader-object";
export * from "@holdall/loader-tree";
export * from "@holdall/xml";
export * from "@holdall/xml-validate";
