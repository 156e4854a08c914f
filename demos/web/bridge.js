// The functions that bridge.h declares, as a library for Emscripten's linker.
mergeInto(LibraryManager.library, {
  show_notice: function(isError, line, column, message) {
    Module.view.notice(isError, line, column, UTF8ToString(message));
  },
  show_pass: function(name) { Module.view.pass(UTF8ToString(name)); },
  show_state: function(commands) { Module.view.state(UTF8ToString(commands)); },
  show_route: function(route, isEmulated) { Module.view.route(UTF8ToString(route), isEmulated); },
  show_call: function(call) { Module.view.call(UTF8ToString(call)); },
  show_loss: function(sentence) { Module.view.loss(UTF8ToString(sentence)); },
  show_result: function(table, name, way, error, outcome, note) {
    Module.view.result(table, UTF8ToString(name), UTF8ToString(way), error, outcome, UTF8ToString(note));
  },
  show_text_fact: function(key, text, isList) {
    var value = UTF8ToString(text);
    Module.view.fact(UTF8ToString(key), isList ? value.split(' ').filter(Boolean) : value);
  },
  show_number_fact: function(key, number) { Module.view.fact(UTF8ToString(key), number); },
  show_answer_fact: function(key, answer) {
    Module.view.fact(UTF8ToString(key), [null, true, false][answer]);
  },
});
