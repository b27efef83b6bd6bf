// `npm run languages`: lists what each translation lacks and has wrong, or only those whose codes follow `--`.

import { ENGLISH, translations } from "./lib/catalogue.js";
import { installPackages } from "./lib/setup.js";
import { main, say } from "./lib/shell.js";

main(async () => {
  await installPackages();
  // These two use the npm packages, which may have only just arrived.
  const [{ readFiles }, { faultsOf }] = await Promise.all([
    import("./lib/messages.js"),
    import("./lib/translation.js"),
  ]);
  const asked = process.argv.slice(2);
  const unknown = asked.find((each) => !translations().some(({ code }) => code === each));
  if (unknown) throw new Error(`there is no translation in www/text/${unknown}: copy ${ENGLISH} there to start one`);
  let count = 0;
  for (const { code, folder } of translations().filter(({ code }) => asked.length === 0 || asked.includes(code))) {
    const faults = faultsOf(readFiles(folder), readFiles(ENGLISH));
    for (const fault of faults) console.log(`${folder}: ${fault}`);
    if (faults.length === 0) say(`${code} has every message, with the right values`);
    count += faults.length;
  }
  if (count > 0)
    throw new Error(`the translations have ${count} things to mend: until then the page says those in English`);
});
