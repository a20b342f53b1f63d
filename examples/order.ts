// Builds one document out of several: an order of a customer's details and the items in stock.
import {
  DirectoryContainer,
  ResourceManager,
  TreeLoader,
  XmlDocument,
  XmlElement,
  toXml,
} from "holdall";
import { fixture } from "./fixture.js";

await using files = new ResourceManager(new DirectoryContainer(fixture("order")), {
  loaders: [new TreeLoader()],
});
const { root: customer } = await files.getResource("customer.xml", XmlDocument);
const items = [...(await files.getResources("items/*.xml", XmlDocument)).values()].map(
  ({ root }) => root,
);

const order = new XmlElement("order")
  .setAttribute("customer", customer.getAttributeValue("id")!)
  .addContent(customer.getChild("name")!.clone(), customer.getChild("address")!.clone())
  .addContent(
    items
      .filter((item) => item.getAttributeNumber("stock")! > 0)
      .map((item) => item.detach().removeAttribute("stock")),
  );

console.log(toXml(order, { indent: "  " }));
