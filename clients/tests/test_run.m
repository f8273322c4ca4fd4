% Whole studies from Octave, with function handles. .ci/install-test names a launcher in STARRIS.
1;

function links = flat(draw)
  % Paths of equal strength and random phase, so that the best gain is known.
  phases = exp(2i * pi * rand(draw.elements, 1));
  links = struct('G', draw.constants.loss * phases, 'v_r', phases .^ 2);
end

function design = scaled(problem, share)
  if problem.realization == 1
    error('no luck');
  end
  c = aligned(problem);
  split = @(part) struct('c_r', c * sqrt(part), 'c_t', c * sqrt(1 - part));
  design = split(share * problem.parameters.part);
  design.trace = [split(0.1), design];
  design.extra = struct('rounds', 2, 'residual', 1.25e-20);
end

function save_text(path, text)
  file = fopen(path, 'w');
  fprintf(file, '%s\n', text);
  fclose(file);
end

warning('off', 'starris:warning');
formula = 'function c = aligned(p), c = exp(-1i * angle(conj(p.v_r) .* p.G)); end';
save_text('aligned.m', formula);
rehash();
common = {'schemes', 'es', 'method', 'direct', 'traffic', 'unicast', 'noise', '1 W'};
study = [common, {'realizations', 2, 'surface.elements', [2 4], 'constants.loss', [1 0.5], ...
                  'designers.mine.parameters.part', [1 0.5], 'channels', @flat, 'out', 'out/it''s', ...
                  'designers', struct('mine', @(p) scaled(p, 0.5))}];
rows = starris.run(study{:});
solved = strcmp(rows.status, 'solved');
assert([sum(solved), sum(strcmp(rows.status, 'error'))], [16 8]);
share = rows.parameters_part / 2;
share(isnan(share)) = 1;
product = rows.power_w .* share .* (rows.elements .* rows.constants_loss) .^ 2;
assert(product(solved), ones(16, 1), 1e-6);
theirs = rows.extra_rounds == 2;
assert(rows.extra_residual(theirs), repmat(1.25e-20, 8, 1));
assert(rows.trace_values(theirs, 2), rows.power_w(theirs));
assert(rows.trace_valid(theirs, :), ones(8, 2));

% A function that the designer calls has changed.
save_text('aligned.m', strrep(formula, 'c = exp', 'c = -exp'));
refusal = [];
try
  starris.run(study{:});
catch refusal
end
assert(~isempty(strfind(refusal.message, '''redo'', ''mine''')));

% Our own design gets our own score, with several users and antennas.
links = starris.channels('realizations', 1, 'users.transmission', 2, 'base-station.antennas', 4);
aim = {'schemes', 'es', 'traffic', 'unicast', 'objective', 'sum-rate'};
ours = starris.solve(links, aim{:});
row = starris.score(links, struct('coefficients', ours.coefficients, 'w', ours.beamformers), aim{:});
assert(row.rates, ours.rates, 1e-6);

% The same as a program, which prints too.
save('-v7', 'ours.mat', 'ours', 'links');
save_text('again.m', ['load ours.mat; function d = again_(p, ours, links), disp(1); ' ...
  'assert(p.v_t, links.v_t, 1e-12); d.coefficients = ours.coefficients; d.w = ours.beamformers; end; ' ...
  'starris.serve(@(p) again_(p, ours, links))']);
[status, printed] = system(['"$STARRIS" solve --json --designer "again=octave-cli --norc again.m" ' ...
  '--set schemes=[] --set traffic=unicast --set objective=sum-rate --set realizations=1 ' ...
  '--set users.transmission=2 --set base-station.antennas=4 --set designers.again.parameters.x=[1,2,3]']);
lines = regexp(printed, '[^\n]+', 'match');
assert([status, numel(lines)], [0 3]);
for line = lines
  assert(jsondecode(line{1}).rates, ours.rates, 1e-6);
end
disp('All agree');
