import { ConfigError } from "@claimgate/core";

/** Loads an optional peer dependency, or says which package to install for which option. */
export async function importPeer<Module>(
  name: string,
  option: string,
  load: () => Promise<Module>,
): Promise<Module> {
  try {
    return await load();
  } catch (error) {
    if (!/MODULE_NOT_FOUND/.test(String((error as NodeJS.ErrnoException).code))) {
      throw error;
    }
    const problem = {
      path: [option],
      message: `needs the package ${name}`,
      hint: `Run \`npm install ${name}\`.`,
    };
    throw new ConfigError("invalid_options", [problem]);
  }
}
