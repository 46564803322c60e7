import { weatherIcon, weatherNames } from "playground-library";

console.log(`The library has ${weatherNames().length} weather icons. Here is cloud-sun:`);
console.log(weatherIcon("cloud-sun"));
