import { describeNest, loadNest } from "../nest/suite.ts";

await describeNest(11, await loadNest(import.meta.url));
