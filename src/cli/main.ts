#!/usr/bin/env node
import { Command } from 'commander';
import { didYouMean, InputError } from '../input/problem.js';
import { checkCommand } from './check.js';
import { demoCommand } from './demo.js';
import { discoverCommand } from './discover.js';
import { mibCommand } from './mib.js';
import { pollCommand } from './poll.js';
import { profileGenerateCommand } from './profile-generate.js';
import { profileListCommand } from './profile-list.js';
import { recordCommand } from './record.js';
import { serveCommand } from './serve.js';
import { simulateCommand } from './simulate.js';
import { VERSION } from './version.js';

const program = new Command('nortel-exporter')
  .description(
    'An SNMP exporter for Prometheus and OpenTelemetry. Give it addresses; it finds out what each device has.',
  )
  .version(VERSION)
  .addCommand(serveCommand(), { isDefault: true })
  .addCommand(demoCommand())
  .addCommand(pollCommand())
  .addCommand(checkCommand())
  .addCommand(simulateCommand())
  .addCommand(recordCommand())
  .addCommand(discoverCommand())
  .addCommand(mibCommand())
  .addCommand(
    new Command('profile')
      .description('list profiles, or draft one from a MIB')
      .addCommand(profileListCommand())
      .addCommand(profileGenerateCommand()),
  )
  .addHelpText(
    'after',
    '\nStart with "nortel-exporter demo". "nortel-exporter COMMAND --help" shows the flags of a command.',
  );

// A reader such as head may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

// Commander would take a misspelt command for an argument of the default one.
const [first = '-'] = process.argv.slice(2);
const commands = [...program.commands.map((command) => command.name()), 'help'];
if (!first.startsWith('-') && !commands.includes(first)) {
  program.error(`error: unknown command "${first}"${didYouMean(first, commands) || '; see nortel-exporter --help'}`);
}

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  process.stderr.write(`${error.message}\n`);
  process.exitCode = 1;
}
