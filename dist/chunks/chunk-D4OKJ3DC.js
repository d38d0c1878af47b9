import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var l=/[<&]/;function r(e){return l.test(e)?e.replaceAll("&","&amp;").replaceAll("<","&lt;"):e}export{r as a};
