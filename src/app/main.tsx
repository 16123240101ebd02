import { render } from "preact";
import { config } from "zod";
import { DRAWING_STYLES } from "../report/draw/styles.js";
import { followTheme } from "./shell/theme.js";
import "./styles/base.css";

// The content security policy forbids eval, which zod tries as soon as a schema is made. So the rest loads after this.
config({ jitless: true });

const drawingStyles = new CSSStyleSheet();
drawingStyles.replaceSync(DRAWING_STYLES);
document.adoptedStyleSheets = [drawingStyles];
followTheme();

const [{ Shell }, { keepWorkSaved }] = await Promise.all([import("./shell/shell.js"), import("./state/storage.js")]);
keepWorkSaved();
render(<Shell />, document.body);
