import { Component } from "@angular/core";

export default Component({ selector: "app-about", template: "<h1>About</h1>" })(class {});
