// An HTTP handler that turns a posted form into an XML document.
import { XmlDocument, XmlElement, toXmlBytes } from "holdall";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

async function handleSurvey(request: IncomingMessage, response: ServerResponse): Promise<void> {
  try {
    const survey = new XmlElement("survey");
    for (const [question, answer] of new URLSearchParams(await text(request))) {
      survey.addContent(new XmlElement("answer").setAttribute("to", question).setText(answer));
    }
    response
      .writeHead(200, { "content-type": "application/xml" })
      .end(toXmlBytes(new XmlDocument(survey), { indent: "  " }));
  } catch (error) {
    // XML cannot hold every character, and says so.
    response.writeHead(400, { "content-type": "text/plain" }).end((error as Error).message);
  }
}

const server = createServer(handleSurvey).listen(0, "127.0.0.1");
await once(server, "listening");
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const body = new URLSearchParams({ colour: "teal", remarks: "</answer><admin>yes</admin> & more" });
console.log(await (await fetch(url, { method: "POST", body })).text());
server.close();
