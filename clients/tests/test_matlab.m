% The MATLAB client in Octave. ClientsTest runs this in a folder that holds the result folder named
% in RESULTS, and names a launcher in STARRIS.

% A file name that a shell would run.
study = '-it''s $(touch injected) `touch injected` "100%".conf';
file = fopen(study, 'w');
fprintf(file, 'realizations = 500\n');
fclose(file);
links = starris.channels(study, 'users.transmission', 2, 'base-station.antennas', 4, ...
                         'direct-links.enabled', true);
assert(size(links.v_t), [10 2 500]);
assert(mean(abs(links.G(:)) .^ 2), 1e-3 * 50 ^ -2.2, -0.05);

% Each design must meet its target on our arrays.
links = structfun(@(link) link(:, :, 1:2), links, 'UniformOutput', false);
rows = starris.solve(links, 'method', 'direct', 'schemes', 'es', 'traffic', 'unicast', ...
                     'sinr.unicast', {'0 dB', '10 dB'}, 'surface.efficiency', [0.5 1], ...
                     'users.distance', '9 m');
assert(~isempty(strfind(lastwarn(), 'users.distance')));
assert([rows.realization], [0 0 0 0 1 1 1 1]);
assert(unique([rows.efficiency]), [0.5 1]);
for row = rows'
  s = row.realization + 1;
  v = [links.v_t(:, :, s), links.v_r(:, :, s)];
  d = [links.d_t(:, :, s), links.d_r(:, :, s)];
  heard = abs(((conj(v) .* row.coefficients).' * links.G(:, :, s) + d') * row.beamformers) .^ 2;
  sinr = diag(heard) ./ (sum(heard, 2) - diag(heard) + 1e-12);
  assert(10 * log10(sinr), repmat(row.sinr_db, 3, 1), 1e-4);
end

% With one antenna and one user, all paths add up in phase: (1 + 4 + 3)^2 = 64.
row = starris.solve(struct('G', [1; 2i; -3], 'v_r', [1i; 2; 1]), 'noise', '1 W', ...
                    'schemes', 'es', 'traffic', 'unicast');
assert(row.power_w, 1 / 64, -1e-6);
assert(size(row.coefficients), [3 1]);

% Formulas, lists and groups of keys go there, and unknowns and scattering come back.
own = struct('G', [1; 2i; -3], 'v_r', [1i; 2; 1]);
row = starris.solve(own, 'noise', '1 W', 'schemes', 'es', 'traffic', 'unicast', ...
                    'maximize', 'sum(rate) - sum((my_x - my_aim)^2)', 'subject-to', {'power <= 0.5'}, ...
                    'base-station.power', '1 W', 'surface', struct('group_size', 3), ...
                    'constants', struct('my_aim', 0.25), ...
                    'unknowns', struct('my_x', struct('from', 0, 'to', 1, 'per_user', true)));
assert(row.unknowns.my_x, 0.25, 1e-2);
assert(abs(own.v_r' * row.scattering(:, :, 2) * own.G) ^ 2, 6 * 14, -1e-4);
assert(row.objective_value, log2(1 + 0.5 * 6 * 14), -1e-4);

% Equal sizes leave no doubt about the layout.
lastwarn('');
square = @(offset) reshape(exp(1i * (offset + (1:8) .^ 2)), 2, 2, 2);
rows = starris.solve(struct('G', square(0), 'v_r', square(1), 'd_r', square(2)), 'noise', '1 W', ...
                     'method', 'direct', 'schemes', 'es', 'traffic', 'multicast');
assert(lastwarn(), '');
assert([rows.reflection_users], [2 2]);

% A loop gives each channel its own draws, or those of the realization that it names.
pair = struct('G', square(0), 'v_r', square(1));
only = @(s) structfun(@(link) link(:, :, s), pair, 'UniformOutput', false);
drawn = @(links, varargin) starris.solve(links, 'noise', '1 W', 'method', 'direct', ...
                                         'schemes', 'random', 'traffic', 'multicast', varargin{:});
rows = [drawn(pair); drawn(only(2), 'realization', 1); drawn(only(1)); drawn(only(2))];
assert(rows(3).coefficients, rows(2).coefficients);
assert(~isequal(rows(4).coefficients, rows(5).coefficients));

[rows, summary] = starris.load(getenv('RESULTS'));
assert(summary.scheme, {'es'; 'ts'});
assert(summary.heavy_tail, [0; 0]);
assert(summary.mean_rate_gap, [NaN; NaN]);
watts = rows.power_w(strcmp(rows.scheme, 'ts'));
assert(10 * log10(mean(watts)) + 30, summary.mean_power_dbm(2), 1e-3);

refusal = [];
try
  starris.channels('noise', '''; touch injected; ''%s µ');
catch refusal
end
assert(refusal.identifier, 'starris:refused');
assert(~isempty(strfind(refusal.message, '''; touch injected; ''%s µ')));
assert(isempty(strfind(refusal.message, '--set')));
assert(~exist('injected', 'file'));
% One right design gets no word on its convention, its method or the layout of its links.
aim = {'schemes', 'es', 'method', 'direct', 'traffic', 'unicast', 'objective', 'sum-rate'};
links = starris.channels('realizations', 2, 'surface.elements', 4, 'users.transmission', 2, ...
                         'users.reflection', 0, 'surface.keep-halves', false);
links = structfun(@(link) link(:, :, 2), links, 'UniformOutput', false);
lastwarn('');
ours = starris.solve(links, aim{:});
row = starris.score(links, struct('coefficients', ours.coefficients, 'w', ours.beamformers), aim{:});
assert(row.rates, ours.rates, 1e-6);
assert(lastwarn(), '');
disp('All agree');
