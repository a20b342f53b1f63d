/* global location, postMessage */
import { probe } from "./probe.js";

probe(location.origin).then(postMessage, ({ stack }) => postMessage(stack));
