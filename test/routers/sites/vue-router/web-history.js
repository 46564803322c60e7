import { createWebHistory } from "vue-router";
import { start } from "./app.js";

start(createWebHistory(import.meta.env.BASE_URL));
