declare function loadTr46(): typeof import("tr46");
export = loadTr46;
