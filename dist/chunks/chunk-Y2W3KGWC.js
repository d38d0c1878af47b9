const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
var{brotliCompress:o,brotliCompressSync:s,brotliDecompress:c,brotliDecompressSync:e,constants:i,crc32:n,gunzip:r,gunzipSync:p,gzip:t,gzipSync:l}=process.getBuiltinModule("node:zlib");export{o as a,s as b,c,i as d,n as e,r as f,t as g,l as h};
