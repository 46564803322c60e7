#!/usr/bin/env node
// Nothing here mentions baking: figlet reads a font from its own folder, and pdfkit a colour profile and font metrics.
import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import figlet from "figlet";
import PDFDocument from "pdfkit";

async function main([text, output = "poster.pdf"]: string[]): Promise<void> {
  if (!text) throw new Error("Usage: poster TEXT [FILE]");
  const banner = figlet.textSync(text);
  const pdf = new PDFDocument({ layout: "landscape", subset: "PDF/A-1b", info: { Title: text } });
  const columns = Math.max(...banner.split("\n").map((line) => line.length));
  // Courier's letters are 0.6 of its size wide.
  const size = Math.min((pdf.page.width - 150) / columns / 0.6, 48);
  pdf.font("Courier-Bold").fontSize(size).text(banner).end();
  await pipeline(pdf, createWriteStream(output));
  console.log(`${banner}\nWrote ${output}`);
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
