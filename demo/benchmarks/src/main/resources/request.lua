-- Arguments: the method, then the JSON body if there is one.
function init(args)
  wrk.method = args[1]
  wrk.headers["Accept"] = "application/json"
  if args[2] then
    wrk.headers["Content-Type"] = "application/json"
    wrk.body = args[2]
  end
end

function done(summary, latency)
  local errors = summary.errors
  io.write(string.format(
    '{"requests":%d,"micros":%d,"bytes":%d,"p99Micros":%d,"badStatuses":%d,"socketErrors":%d}\n',
    summary.requests, summary.duration, summary.bytes, latency:percentile(99),
    errors.status, errors.connect + errors.read + errors.write + errors.timeout))
end
