<script>
import { goto } from "$app/navigation";
import { asset, resolve } from "$app/paths";
import { page } from "$app/state";

const { children } = $props();
let label = $state("asleep");
const mark = (route) => (page.route.id === route ? "page" : undefined);
const user = (id, tab) => `${resolve("/users/[id]", { id })}?tab=${tab}`;
</script>

<nav>
  <img src={asset("logo.svg")} alt="" />
  <a id="home" href={resolve("/")} aria-current={mark("/")}>home</a>
  <a id="about" href={resolve("/about")} aria-current={mark("/about")}>about</a>
  <a id="user" href={user("7", "posts")} aria-current={page.params.id === "7" ? "page" : undefined}>user</a>
</nav>
<button id="wake" type="button" onclick={() => (label = "awake")}>{label}</button>
<button id="go" type="button" onclick={() => goto(user("8", "likes"))}>go</button>
{@render children()}
