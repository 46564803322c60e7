// Starts a launcher that is stored compressed. It stands alone, and uses nothing of the launcher's.

export function unpacker(code: string): void {
  const packed = document.currentScript as HTMLScriptElement;
  const script = Object.assign(document.createElement("script"), { nonce: packed.nonce, text: code });
  Object.assign(script.dataset, packed.dataset);
  packed.replaceWith(script);
  // The launcher removes its script. If it has not, the host's policy goes by hashes, and has to allow blob: URLs.
  if (!script.isConnected) return;
  script.src = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  script.remove();
  document.write(script.outerHTML);
}
