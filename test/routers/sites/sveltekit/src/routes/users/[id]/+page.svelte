<script>
import { page } from "$app/state";

const { data } = $props();
let tab = $state("");
$effect(() => {
  tab = page.url.searchParams.get("tab");
});
</script>

<h1>{data.name} {tab}</h1>
