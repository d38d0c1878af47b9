const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{Ia as t}from"./chunk-7LGOGA3K.js";var o=({entries:e})=>({slug:e.has("slug")?t(""):void 0});export{o as a};
