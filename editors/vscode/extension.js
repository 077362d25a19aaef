const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = () => {
  client = new LanguageClient("equity", "Equity", { command: "equity", args: ["lsp"] }, {
    documentSelector: [{ language: "equity" }, { language: "olang" }],
    synchronize: { configurationSection: "equity" },
  });
  return client.start();
};

exports.deactivate = () => client?.stop();
