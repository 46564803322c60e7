// All that a generated module may call. Not public: a module is always bundled with its own release's copy.
export { unpack } from "./blocks.ts";
export { crc32, fnv } from "./checksum.ts";
export { brotliCodec, decompressBrotli, decompressDeflate, deflateCodec, lzmaCodec } from "./codecs.ts";
export { directoryPath, filePath, hasDisk } from "./copies/copy.ts";
export { lazyCopy, sharedURL } from "./copies/packages.ts";
export { bakedTree } from "./copies/tree.ts";
export { readBase64, readBase85, readEscape } from "./decoders.ts";
export { requireOutside } from "./dependencies/asker.ts";
export { importOutside, metaFor, notMain, parentOf } from "./dependencies/identity.ts";
export { locate, pathToURL, toCopy, toInstall } from "./dependencies/places.ts";
export { requireFor } from "./dependencies/require.ts";
export { bakedDirectory, bakedDirectoryWithoutHashes } from "./directory.ts";
export { bakedFile } from "./file.ts";
export { decompressLzma } from "./lzma.ts";
export { decodeUtf8 } from "./text.ts";
export { toBlobURL, toDataURL, toURL } from "./url.ts";
export { decompressWithWasm, readBase64InPlace, wasmCodec, wasmCrc32 } from "./wasm/codec.ts";
