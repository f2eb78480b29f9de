import { describeNest, loadNest } from "../nest/suite.ts";

await describeNest(12, await loadNest(import.meta.url));
