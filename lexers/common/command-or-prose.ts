// Tells a command that has no prompt, or only `#`, from a remark or a line of output.

/** Programs that documents often run, and whose names seldom start a sentence. */
const programs = new Set(
  `adb alias ansible ansible-playbook apk apt apt-get asciidoctor asdf awk aws az bash bazel brew bun
  bundle bunx cargo cat cd chmod choco chown chroot clang cmake code composer conda corepack cp curl
  dart deno df dig dmesg dnf docker docker-compose dotnet dpkg du echo emerge export fdisk ffmpeg
  flatpak flutter g++ gcc gcloud gem gh git go gpg gradle grep helm hugo id ifconfig ip iptables
  java javac jekyll journalctl jq kind kubectl ln ls lsblk lsmod make man meson minikube mix mkdir
  modprobe mount mv mvn mysql nano ng ninja nix node npm npx nvm oc openssl pacman passwd perl php
  ping pip pip3 pipenv pipx pkg pnpm podman poetry poweroff ps psql pwd py pytest python python3
  rails rake reboot rm rpm rsync ruby rustc rustup scoop scp sed service sh snap source ssh
  ssh-keygen su sudo swift sysctl systemctl tar terraform touch tox umount uname unzip useradd
  usermod uv uvx vagrant vault vi vim wget whoami winget yarn yum zypper`.split(/\s+/),
);

/** Where a quotation, a placeholder or a comment may hold any words. */
const freeText = /"[^"]*"|(?<!\w)'[^']*'|<[^<>]*>|\s#.*/g;
const prose =
  /(?:^|\s)(?:an|and|are|be|been|can|has|have|if|is|it|must|not|of|or|should|sure|that|the|then|these|this|to|was|we|when|will|with|you|your)(?!\S)|[a-z][:!?]$|[a-z]{3}\.$|[a-z], [a-z]|\w'[a-z]{1,2}\s/;
const report = /^\S+ +(?:ERR!|WARN|error|warn|notice|v?\d+\.\d|version v?\d|[:=] )/;
const firstWord = /^\s*(?:[a-z][\w.+-]*|[.~$]*\w*(?:[\\/][\w.-]+)+)(?!\S)/;
const assignment = /^\s*(?:[A-Z_][A-Z\d_]*=\S* +[a-z.]|set \w+=)/;
const shellSyntax = /\s(?:--?[A-Za-z]|&& |\| [a-z]|\\$|["'<]$)|^\s*[.~]\//;
const LONGEST_HEAD = 240;

const wordsOf = (line: string) => line.slice(0, LONGEST_HEAD).replace(freeText, '"').trimEnd();

/** Whether nothing speaks against the line being a command. */
export function mayBeCommand(line: string): boolean {
  const words = wordsOf(line);
  if (/^\s*(?:for \w+ in|if \[|while [[:])/.test(words)) return true;
  return (
    (firstWord.test(words) || assignment.test(words)) && !prose.test(words) && !report.test(words)
  );
}

/** Whether something also speaks for it: a known program, an option or a pipe. */
export function looksLikeCommand(line: string): boolean {
  if (!mayBeCommand(line)) return false;
  const words = wordsOf(line).trimStart();
  return (
    programs.has(words.split(/\s/, 1)[0]) ||
    assignment.test(words) ||
    shellSyntax.test(words) ||
    /; (?:do|then)\b/.test(words)
  );
}
