function [status, messages] = attend(folder, designers)
  % Shows the progress of the run that engine.sh keeps in this folder, and answers the requests that
  % relay.sh leaves there. It polls, since Ctrl-C cannot interrupt a read that waits.
  state = rng();
  cleanup = onCleanup(@() rng(state));
  in_folder = @(name) fullfile(folder, name);
  shown = 0;
  clock = tic();
  while ~exist(in_folder('status'), 'file')
    if ~answered(in_folder, designers)
      pause(0.003);
    end
    if toc(clock) > 0.5
      shown = show(in_folder('messages'), shown);
      clock = tic();
    end
  end
  show(in_folder('messages'), shown);
  status = str2double(fileread(in_folder('status')));
  messages = fileread(in_folder('messages'));
end

function found = answered(in_folder, designers)
  file = fopen(in_folder('request'), 'r');
  found = file >= 0;
  if ~found
    return
  end
  name = fgetl(file);
  relay = fgetl(file);
  request = native2unicode(fread(file, [1 Inf], '*uint8'), 'UTF-8');
  fclose(file);
  delete(in_folder('request'));
  write(in_folder([relay '.answer']), 'w', starris_parts.answer(designers.(name), request));
  % A pipe that is opened for reading too does not wait for a relay that has been ended.
  write(in_folder([relay '.ready']), 'r+', '');
end

function write(path, mode, line)
  file = fopen(path, mode);
  fwrite(file, [unicode2native([' ' line], 'UTF-8'), 10]);
  fclose(file);
end

function shown = show(path, shown)
  % Errors and warnings are raised at the end.
  text = regexprep(fileread(path), '(^|\n)error: .*', '$1');
  lines = regexp(text, '[^\n]*\n', 'match');
  fresh = lines(shown + 1:end);
  fprintf('%s', fresh{~strncmp(fresh, 'warning: ', 9)}, '');
  shown = numel(lines);
end
