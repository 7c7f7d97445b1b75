import { prepareAnnouncements } from "../client/ui/announce.js";

prepareAnnouncements();
if (new URLSearchParams(location.search).get("dir") === "rtl") {
  document.dir = "rtl";
}
