/**
 * A TypeDoc plugin that names each module as users import it: `express/src/public` is
 * `claimgate/express`.
 */
export function load({ converter }) {
  converter.on("resolveBegin", ({ project }) => {
    for (const module of project.children ?? []) {
      const [folder] = module.name.split("/");
      module.name = folder === "gate" ? "claimgate" : `claimgate/${folder}`;
    }
  });
}
