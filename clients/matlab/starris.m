classdef starris
  % STARRIS  starris from MATLAB or Octave. The manual is docs/clients.md.
  %
  %   links = starris.channels('realizations', 10, 'surface.elements', 16);
  %   rows = starris.solve(links, 'schemes', {'es', 'ms'}, 'sinr.unicast', '10 dB');
  %   [rows, summary] = starris.load('out/quickstart');
  %
  % Settings are pairs of a study key and its value. The name of a study file may come before them.

  methods (Static)
    function links = channels(varargin)
      % Draws a study's channels: G is MxNxS, v_t and v_r are MxUxS, d_t and d_r are NxUxS.
      [folder, cleanup] = scratch(); %#ok<ASGLU>
      file = fullfile(folder, 'channels.mat');
      launch(folder, [{'channels', ['--to=' file]}, study_words(varargin)]);
      links = load(file);
    end

    function rows = solve(links, varargin)
      % Solves a struct of links, and gives a struct array: a row for each realization and point.
      % The pair 'realization', i gives the index of the first channel, which decides the random
      % draws. Without it, several channels count from 0, and a single one has draws of its own.
      if ~isstruct(links) || ~isscalar(links)
        error('starris:refused', 'the links must be a struct with the fields G, v_t and v_r');
      end
      [folder, cleanup] = scratch(); %#ok<ASGLU>
      file = fullfile(folder, 'links.mat');
      save(file, '-v7', '-struct', 'links');
      words = {'solve', '--json', ['--channels=' file]};
      own = numbered(study_words(varargin), links);
      words = [words, not_in(own, [{'--set=realizations=null'}, axes_words(links)]), own];
      lines = split_lines(launch(folder, words));
      rows = cellfun(@decoded_row, lines(strncmp(lines, '{', 1)), 'UniformOutput', false);
      rows = vertcat(rows{:});
    end

    function [rows, summary] = load(results)
      % Reads a result folder on the local disk, as two structs with a field for each column.
      [folder, cleanup] = scratch(); %#ok<ASGLU>
      file = fullfile(folder, 'rows.mat');
      launch(folder, {'export', ['--to=' file], '--', char(results)});
      rows = load(file);
      if nargout > 1
        summary = read_summary(fullfile(char(results), 'summary.csv'), rows);
      end
    end
  end
end

function [folder, cleanup] = scratch()
  folder = tempname();
  mkdir(folder);
  cleanup = onCleanup(@() system(['rm -rf -- ' quoted(folder)]));
end

function words = axes_words(links)
  % Names the standard layout where the links have it, since equal sizes would leave it in doubt.
  words = {};
  if ~isfield(links, 'G')
    return
  end
  [M, N, S] = size(links.G);
  hops = {'g', 'MNS', M, {'G'}; 'v', 'MUS', M, {'v_t', 'v_r'}; 'd', 'NUS', N, {'d_t', 'd_r'}};
  for i = 1:size(hops, 1)
    [hop, letters, height, names] = hops{i, :};
    names = names(isfield(links, names));
    fits = @(link) isempty(link) || (size(link, 1) == height && size(link, 3) == S);
    if ~isempty(names) && all(cellfun(@(name) fits(links.(name)), names))
      words{end + 1} = ['--set=channels.' hop '.axes=' letters]; %#ok<AGROW>
    end
  end
end

function defaults = not_in(words, defaults)
  % Leaves out the keys that the user sets, since a key that is given twice gets a warning.
  keys = @(list) regexprep(list, '^(--set=[^=]*)=.*$', '$1');
  defaults = defaults(~ismember(keys(defaults), keys(words)));
end

function words = numbered(words, links)
  % The index of the first channel is an option of solve, and no key of a study.
  words = regexprep(words, '^--set=realization=', '--numbering=');
  if ~any(strncmp(words, '--numbering=', 12)) && isfield(links, 'G') && size(links.G, 3) == 1
    words = [{'--numbering=content'}, words];
  end
end

function words = study_words(settings)
  study = {};
  if mod(numel(settings), 2) == 1
    study = {'--', text_of(settings{1})};
    settings = settings(2:end);
  end
  words = {};
  for i = 1:2:numel(settings)
    words = [words, assignments(text_of(settings{i}), settings{i + 1})]; %#ok<AGROW>
  end
  words = [words, study];
end

function words = assignments(key, value)
  % A struct is a group of keys. Its fields have _ for -, except in names that the user chooses.
  if ~(isstruct(value) && isscalar(value))
    words = {['--set=' key '=' text_of(value)]};
    return
  end
  words = {};
  for field = fieldnames(value)'
    name = field{1};
    if isempty(regexp(key, '(^|\.)(constants|unknowns|designers|parameters)$', 'once'))
      name = strrep(name, '_', '-');
    end
    words = [words, assignments([key '.' name], value.(field{1}))]; %#ok<AGROW>
  end
end

function text = text_of(value)
  if ischar(value) || (isa(value, 'string') && isscalar(value))
    text = char(value);
  elseif isempty(value)
    text = 'null';
  elseif isnumeric(value) && isscalar(value) && isreal(value)
    text = sprintf('%.15g', value);
    if isinteger(value)
      text = sprintf('%d', value);
    elseif str2double(text) ~= value
      text = sprintf('%.17g', value);
    end
  elseif islogical(value) && isscalar(value)
    text = mat2str(value);
  elseif iscell(value) || (isvector(value) && ~isscalar(value))
    if ~iscell(value)
      value = num2cell(value);
    end
    text = ['[' strjoin(cellfun(@item_of, value(:)', 'UniformOutput', false), ', ') ']'];
  else
    error('starris:refused', 'a setting must be text, a real number, a vector, a cell array or a struct');
  end
end

function text = item_of(value)
  text = text_of(value);
  if ischar(value) || isa(value, 'string')
    text = jsonencode(text);
  end
end

function output = launch(folder, words)
  % Runs the launcher, and gives its standard output.
  if ispc()
    error('starris:failed', 'starris needs Linux or macOS: see docs/install.md');
  end
  in_folder = @(name) quoted(fullfile(folder, name));
  command = strjoin(cellfun(@quoted, [{launcher()}, words], 'UniformOutput', false), ' ');
  % A script, because MATLAB's system uses the login shell, which may be csh.
  script = sprintf('said=$(%s 2>&1 >%s </dev/null)\nstatus=$?\nprintf %%s "$said" >%s\nexit $status\n', ...
                   command, in_folder('output'), in_folder('messages'));
  file = fopen(fullfile(folder, 'script'), 'w');
  fwrite(file, unicode2native(script, 'UTF-8'));
  fclose(file);
  status = system(['sh ' in_folder('script')]);
  messages = read_text(fullfile(folder, 'messages'));
  messages = regexprep(messages, {'--set (?=[^\s=]*=)', 'with --set'}, {'the setting ', 'in the settings'});
  if status == 2
    error('starris:refused', '%s', regexprep(messages, '^.*?error: ', '', 'once'));
  elseif status == 126 || status == 127
    error('starris:failed', 'cannot start starris: set STARRIS to its launcher (%s)', messages);
  elseif status ~= 0
    error('starris:failed', 'starris ended with status %d: %s', status, messages);
  end
  notes = regexp(regexprep(messages, '\nWrote [^\n]*$', ''), 'warning: ', 'split');
  for i = 2:numel(notes)
    warning('starris:warning', '%s', strtrim(notes{i}));
  end
  output = read_text(fullfile(folder, 'output'));
end

function path = launcher()
  path = getenv('STARRIS');
  if isempty(path)
    path = fullfile(fileparts(fileparts(fileparts(mfilename('fullpath')))), 'starris');
    if exist(path, 'file') ~= 2
      path = 'starris';
    end
  end
end

function word = quoted(text)
  word = ['''' strrep(text, '''', '''\''''') ''''];
end

function row = decoded_row(line)
  row = rmfield(jsondecode(line), 'point_id');
  for name = {'coefficients', 'beamformers'}
    pairs = row.(name{1});
    if ~isempty(pairs)
      row.(name{1}) = complex(pairs(:, :, 1), pairs(:, :, 2)).';
    end
  end
  if ~isempty(row.scattering)
    row.scattering = permute(complex(row.scattering(:, :, :, 1), row.scattering(:, :, :, 2)), [2 3 1]);
  end
end

function summary = read_summary(path, rows)
  lines = split_lines(read_text(path));
  cells = cellfun(@(line) regexp([line ','], '("([^"]|"")*"|[^,]*),', 'match'), lines, 'UniformOutput', false);
  cells = strrep(regexprep(vertcat(cells{:}), {',$', '^"|"$'}, ''), '""', '"');
  summary = struct();
  for i = 1:size(cells, 2)
    name = regexprep(cells{1, i}, '\W', '_');
    column = cells(2:end, i);
    if ~(isfield(rows, name) && iscell(rows.(name)))
      column = str2double(regexprep(column, {'^true$', '^false$'}, {'1', '0'}));
    end
    summary.(name) = column;
  end
end

function lines = split_lines(text)
  lines = regexp(text, '[^\r\n]+', 'match');
end

function text = read_text(path)
  [file, reason] = fopen(path, 'r');
  if file < 0
    error('starris:refused', 'cannot read %s: %s', path, reason);
  end
  bytes = fread(file, [1 Inf], '*uint8');
  fclose(file);
  text = '';
  if ~isempty(bytes)
    text = native2unicode(bytes, 'UTF-8');
  end
end
