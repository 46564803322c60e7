"use client";
import { useSearchParams } from "next/navigation";

export default function Tab() {
  return useSearchParams().get("tab");
}
