import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Variable,
  anyCaseWords,
  lexer,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = { title: 'SQF', filenames: ['*.sqf', '*.hqf'] };

const keywords: WordList[] = [
  [
    Keyword.Reserved,
    `break breakOut breakTo breakWith case catch continue continueWith default do else exitWith for
    forEach forEachReversed from if step switch then throw to try waitUntil while with`,
  ],
  [Keyword.Declaration, 'param params private privateAll'],
  [
    Keyword.Namespace,
    `currentNamespace localNamespace missionNamespace missionProfileNamespace parsingNamespace
    profileNamespace serverNamespace uiNamespace`,
  ],
  [
    Keyword.Constant,
    `true false nil configNull controlNull displayNull grpNull locationNull objNull scriptNull
    taskNull teamMemberNull`,
  ],
  [Operator.Word, 'and mod not or'],
  // The commands without operands, then the commonest of the others.
  [
    Name.Function,
    `accTime allCurators allDead allDeadMen allGroups allMapMarkers allPlayers allUnits blufor
    cameraOn cameraView civilian clientOwner configFile cursorObject cursorTarget date dayTime
    diag_fps diag_frameNo diag_tickTime didJIP east endl fog hasInterface independent isDedicated
    isMultiplayer isServer missionConfigFile missionName opfor overcast pi playableUnits player
    playerSide profileName rain resistance safeZoneH safeZoneW safeZoneX safeZoneY serverTime
    sideLogic sideUnknown switchableUnits time vehicles viewDistance west wind worldName worldSize
    createHashMap`,
  ],
  [
    Name.Function,
    `abs acos alive append apply arrayIntersect asin assert atan atan2 attachTo call ceil compile
    compileFinal configName cos count damage deg detach diag_log direction distance distance2D
    driver execFSM execVM exp find findIf flatten floor format formatText group gunner hint
    hintSilent in insert joinString keys leader linearConversion ln local localize log magazines max
    merge min name nearEntities nearestObject nearestObjects parseNumber parseText position
    preprocessFileLineNumbers publicVariable pushBack pushBackUnique rad random remoteExec
    remoteExecCall resize reverse round scopeName select selectRandom side sin sleep sort spawn
    speed splitString sqrt str systemChat tan terminate text toArray toLower toString toUpper trim
    typeName typeOf uiSleep units values vehicle velocity weapons get set`,
  ],
];

// The game has thousands of commands. Most start with one of a few verbs, or precede an operand.
const verb = /add|allow|create|ctrl|delete|disable|enable|get|has|is|move|play|remove|set|show/;

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      blockComment,
      // Anywhere else, `#` selects from an array.
      rule(
        /(?<=^[ \t]*)#(?:define|undef|include|if(?:n?def)?|else|endif|pragma)\b/,
        Comment.Preproc,
      ),
      rule(/"(?:[^"]|"")*"?|'(?:[^']|'')*'?/, Str),
      rule(/(?:0x|\$)[\da-f]+/i, Num.Hex),
      rule(/(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/i, Num.Float),
      rule(/_\w*/, Variable),
      rule(re`${verb}[A-Z][A-Za-z\d]*\b`, Name.Function),
      rule(/[a-z]\w*(?= +[_"'\d[({])/, anyCaseWords(keywords, Name.Function)),
      rule(identifier, anyCaseWords(keywords, Variable.Global)),
      rule(/[-+*%&|^!<>=:#]+|\//, Operator),
      strayMark,
    ],
  },
});
