// The `tap-bird` command, for use outside the checkout. It is bundled, and needs only the built package beside it.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gameTitle, readOwner } from '../assets/owner.mjs';
import { readPackage, writeFiles } from '../build/package-files';
import { passAppidToDevTools } from '../build/private-config';
import { readArguments, runCommand, UserError } from '../lib/cli.mjs';
import { translated } from '../lib/language.mjs';
import { DIST, ROOT } from '../lib/paths.mjs';
import { readJsonObject } from '../lib/text-file.mjs';
import { PACKAGE_OPTION, PACKAGE_USAGE, playPackage } from '../simulator/play-package';
import { SERVE_OPTIONS, SERVE_USAGE, serveForPerson } from '../simulator/serve-for-person';

const FIXED = translated(
  `The game is exported as it was built, named ${gameTitle()}. This command cannot change the name, age rating,
rights holder or filing number, and reads no owner.json of yours: they are drawn into the pictures. To change them,
get the source, edit assets/owner.json there, and run "npm run build".`,
  `导出的是打包时的游戏，名为 ${gameTitle()}。名称、适龄提示、著作权人和备案号都画在图片里，
本命令无法更改，也不会读取你的 owner.json。要改这些，请获取源代码，修改其中的 assets/owner.json，再运行 npm run build。`,
);

const USAGE = translated(
  `
Usage: tap-bird [options]     play the game in the simulator
       tap-bird export DIR    write a project that WeChat DevTools opens

${SERVE_USAGE}
${PACKAGE_USAGE}

${FIXED}
`,
  `
用法：tap-bird [选项]         在模拟器里试玩
      tap-bird export 目录    导出可用微信开发者工具打开的项目

${SERVE_USAGE}
${PACKAGE_USAGE}

${FIXED}
`,
);

function exportProject(folder: string): void {
  if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).length > 0)) {
    throw new UserError(
      translated(
        `${folder} already has something in it. Name a new or empty folder.`,
        `${folder} 里已经有内容。请指定新目录或空目录。`,
      ),
    );
  }
  const config = { ...readJsonObject(join(ROOT, 'project.config.json')), description: readOwner().name };
  try {
    writeFiles(readPackage(DIST), join(folder, 'dist'));
    writeFiles(new Map([['project.config.json', Buffer.from(`${JSON.stringify(config, null, 2)}\n`)]]), folder);
  } catch (error) {
    throw new UserError(
      translated(
        `The project could not be written: ${(error as Error).message}`,
        `无法写入项目：${(error as Error).message}`,
      ),
    );
  }
  passAppidToDevTools(process.cwd(), folder);
  console.log(
    translated(
      `Import ${folder} in WeChat DevTools, as a mini-game.\n\n${FIXED}`,
      `请在微信开发者工具里把 ${folder} 作为小游戏导入。\n\n${FIXED}`,
    ),
  );
}

await runCommand(async () => {
  const { values, positionals } = readArguments(USAGE, { ...SERVE_OPTIONS, ...PACKAGE_OPTION }, true);
  const [command, folder, ...rest] = positionals;
  if (values.package !== undefined) {
    if (command !== undefined)
      throw new UserError(
        translated(
          `--package cannot go with "${command}".\n${USAGE}`,
          `--package 不能和“${command}”一起用。\n${USAGE}`,
        ),
      );
    await playPackage(values.package, values);
  } else if (command === undefined) await serveForPerson(DIST, values);
  else if (command === 'export' && folder && rest.length === 0) exportProject(resolve(folder));
  else
    throw new UserError(
      `${command === 'export' ? translated('"export" takes one folder.', 'export 后面须跟一个目录。') : translated(`There is no command "${command}".`, `没有“${command}”这个命令。`)}\n${USAGE}`,
    );
});
