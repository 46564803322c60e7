"use client";
import Image from "next/image";
import Link from "next/link";
import { usePathname, useRouter } from "next/navigation";
import { useState } from "react";

export default function Menu({ logo }) {
  const [isAwake, setAwake] = useState(false);
  const router = useRouter();
  const pathname = usePathname();
  const mark = (path) => (pathname === path ? "page" : undefined);
  return (
    <>
      <nav>
        <Image src={logo} alt="" width={16} height={16} />
        <Link id="home" href="/" aria-current={mark("/")}>
          home
        </Link>
        <Link id="about" href="/about" aria-current={mark("/about")}>
          about
        </Link>
        <Link id="user" href="/users/7?tab=posts" aria-current={mark("/users/7")}>
          user
        </Link>
      </nav>
      <button id="wake" type="button" onClick={() => setAwake(true)}>
        {isAwake ? "awake" : "asleep"}
      </button>
      <button id="go" type="button" onClick={() => router.push("/users/8?tab=likes")}>
        go
      </button>
    </>
  );
}
