import { createRequire } from 'node:module';
import { didYouMean, suggest } from '../core/text/suggest.js';
import { type ExitCode, UsageError } from './command.js';
import { commands } from './commands/index.js';
import { commandHelp, generalHelp } from './help.js';
import { parseArguments } from './parse-arguments.js';
import { complain, say } from './report.js';

export async function run([name, ...args]: string[]): Promise<ExitCode> {
  if (name === undefined) {
    complain(generalHelp(commands));
    return 2;
  }
  const command = Object.hasOwn(commands, name) ? commands[name] : undefined;
  try {
    if (command && !args.some(isHelpFlag)) {
      const invocation = parseArguments(args, command);
      return await (await command.load()).run(invocation);
    }
    if (command) say(commandHelp(name, command));
    else if (name === 'help' || isHelpFlag(name)) say(generalHelp(commands));
    else if (name === '--version' || name === '-v')
      say(createRequire(import.meta.url)('gridwright/package.json').version);
    else
      throw new UsageError(
        `There is no command '${name}'.${didYouMean(suggest(name, Object.keys(commands)))}`,
      );
    return 0;
  } catch (error) {
    complain(error);
    // By name, since each command is bundled with its own copy of the class.
    if ((error as Error | undefined)?.name !== 'UsageError') return 1;
    complain(`Run 'gridwright ${command ? `${name} ` : ''}--help' to see what it takes.`);
    return 2;
  }
}

function isHelpFlag(argument: string): boolean {
  return argument === '--help' || argument === '-h';
}
