import { createWebHashHistory } from "vue-router";
import { start } from "./app.js";

start(createWebHashHistory());
