<script setup>
import { useRouter, withBase } from "vitepress";
import { ref } from "vue";

const router = useRouter();
const state = ref("asleep");
</script>

<template>
  <button id="wake" type="button" @click="state = 'awake'">{{ state }}</button>
  <button id="go" type="button" @click="router.go(withBase('/users/8.html?tab=likes'))">go</button>
</template>
