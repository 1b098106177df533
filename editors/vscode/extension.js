const { window, workspace } = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

let client;

exports.activate = async () => {
  const launcher = workspace.getConfiguration('csp').get('launcher');
  // Windows runs a .cmd file only through its shell.
  const shell = process.platform === 'win32';
  const server = { command: shell ? `"${launcher}"` : launcher, args: ['lsp'], options: { shell } };
  client = new LanguageClient('csp', 'csp', server, { documentSelector: [{ language: 'csp' }] });
  try {
    await client.start();
  } catch {
    window.showErrorMessage(`'${launcher} lsp' did not start. Set csp.launcher to the path of the csp command.`);
  }
};

exports.deactivate = () => (client?.isRunning() ? client.stop() : undefined);
