import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { Period } from "./Period";
import { Variants } from "./Variants";
import "./style.css";

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <h1>Plan a sale</h1>
    <Variants />
    <Period />
  </StrictMode>,
);
