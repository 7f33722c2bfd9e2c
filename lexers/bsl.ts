import {
  Keyword,
  Literal,
  Name,
  Num,
  Operator,
  Str,
  Text,
  Variable,
  anyCaseWords,
  lexer,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { slashComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { identifier, wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: '1C (BSL)',
  aliases: ['1c', 'onescript', 'oscript'],
  filenames: ['*.bsl', '*.os'],
};

// Every word of the language has a Russian and an English spelling.
const keywords: WordList[] = [
  [
    Keyword,
    `Асинх Возврат ВызватьИсключение Выполнить Для ДобавитьОбработчик Если Ждать Знач И Из Или
    Иначе ИначеЕсли Исключение Каждого КонецЕсли КонецПопытки КонецПроцедуры КонецФункции
    КонецЦикла Не Новый Перейти Перем По Пока Попытка Прервать Продолжить Процедура Тогда
    УдалитьОбработчик Функция Цикл Экспорт AddHandler And Async Await Break Continue Do Each Else
    ElsIf EndDo EndFunction EndIf EndProcedure EndTry Except Execute Export For Function Goto If
    In New Not Or Procedure Raise RemoveHandler Return Then To Try Val Var While`,
  ],
  [Keyword.Constant, 'Истина Ложь Неопределено True False Undefined Null'],
];

const functions: WordList = [
  Name.Builtin,
  `Булево ВвестиДату ВвестиЗначение ВвестиСтроку ВвестиЧисло Вопрос ВРег Вычислить Год Дата День
  ДеньГода ДеньНедели ДобавитьМесяц ЗаписатьJSON ЗаписатьXML ЗаписьЖурналаРегистрации
  ЗаполнитьЗначенияСвойств ЗапуститьПриложение ЗафиксироватьТранзакцию ЗначениеВСтрокуВнутр
  ЗначениеЗаполнено ЗначениеИзСтрокиВнутр ИнформацияОбОшибке КаталогВременныхФайлов КодСимвола
  КонецГода КонецДня КонецКвартала КонецМесяца КонецМинуты КонецНедели КонецЧаса КопироватьФайл
  КраткоеПредставлениеОшибки Лев Макс Месяц Мин Минута Найти НайтиФайлы НачалоГода НачалоДня
  НачалоКвартала НачалоМесяца НачалоМинуты НачалоНедели НачалоЧаса НачатьТранзакцию НеделяГода
  НРег НСтр Окр ОписаниеОшибки Оповестить ОткрытьФорму ОтменитьТранзакцию ОчиститьСообщения
  ПереместитьФайл ПодробноеПредставлениеОшибки ПоказатьВопрос ПоказатьЗначение
  ПоказатьПредупреждение ПолучитьИзВременногоХранилища ПолучитьИмяВременногоФайла ПолучитьФорму
  ПолучитьФункциональнуюОпцию ПоместитьВоВременноеХранилище Прав ПравоДоступа
  ПредопределенноеЗначение ПредставлениеПериода Предупреждение ПрочитатьJSON ПрочитатьXML
  ПустаяСтрока РольДоступна Секунда Символ СоздатьКаталог СокрЛ СокрЛП СокрП Сообщить Состояние
  Сред СтрДлина СтрЗаканчиваетсяНа СтрЗаменить СтрНайти СтрНачинаетсяС Строка СтрПолучитьСтроку
  СтрРазделить СтрСоединить СтрСравнить СтрЧислоВхождений СтрЧислоСтрок СтрШаблон ТекущаяДата
  ТекущаяДатаСеанса ТекущаяУниверсальнаяДата Тип ТипЗнч ТранзакцияАктивна ТРег УдалитьФайлы
  УстановитьПривилегированныйРежим Формат Цел Час Число ЧислоПрописью XMLЗначение XMLСтрока
  AccessRight ACos AddMonth ASin ATan Base64Строка Base64Значение Base64String Base64Value
  BeginTransaction BegOfDay BegOfHour BegOfMinute BegOfMonth BegOfQuarter BegOfWeek BegOfYear
  Boolean BriefErrorDescription Char CharCode ClearMessages CommitTransaction Cos CreateDirectory
  CurrentDate CurrentSessionDate CurrentUniversalDate Date Day DayOfYear DeleteFiles
  DetailErrorDescription DoMessageBox DoQueryBox EndOfDay EndOfHour EndOfMinute EndOfMonth
  EndOfQuarter EndOfWeek EndOfYear ErrorDescription ErrorInfo Eval Exp FileCopy
  FillPropertyValues Find FindFiles Format GetForm GetFromTempStorage GetFunctionalOption
  GetTempFileName Hour InputDate InputNumber InputString InputValue Int IsBlankString IsInRole
  Left Log Log10 Lower Max Message Mid Min Minute Month MoveFile Notify NStr Number NumberInWords
  OpenForm PeriodPresentation Pow PredefinedValue PutToTempStorage ReadJSON ReadXML Right
  RollbackTransaction Round RunApp Second SetPrivilegedMode ShowMessageBox ShowQueryBox ShowValue
  Sin Sqrt Status StrCompare StrConcat StrEndsWith StrFind StrGetLine String StrLen StrLineCount
  StrOccurrenceCount StrReplace StrSplit StrStartsWith StrTemplate Tan TempFilesDir Title
  TransactionActive TrimAll TrimL TrimR Type TypeOf Upper ValueFromStringInternal ValueIsFilled
  ValueToStringInternal WeekDay WeekOfYear WriteJSON WriteLogEvent WriteXML XMLString XMLValue
  Year`,
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      slashComment,
      rule(re`#(?:[^/\n]|\/(?!\/))*|&${identifier}`, Keyword.Declaration),
      // Each further line of a string starts with a bar, and comments may stand between the lines.
      rule(/"(?:[^"\n]|"")*"?/, Str.Single),
      rule(/\|(?:[^"\n]|"")*"?/, Str),
      rule(/'[^'\n]*'/, Literal.Date),
      rule(/\d+\.\d+/, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(re`~[\w${wide}]+`, Name.Label),
      rule(re`(?<=\.)${identifier}`, Variable),
      rule(re`${identifier}(?=\()`, anyCaseWords([...keywords, functions], Variable)),
      rule(identifier, anyCaseWords(keywords, Variable)),
      rule(/[-+*/%<>=?.]/, Operator),
      strayMark,
    ],
  },
});
