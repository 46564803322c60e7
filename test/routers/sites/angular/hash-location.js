import "@angular/compiler";
import { withHashLocation } from "@angular/router";
import { start } from "./app.js";

start(withHashLocation());
