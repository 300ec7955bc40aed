package org.outrider.rest;

import org.outrider.network.InputException;
import org.outrider.study.MissingException;
import org.outrider.study.accounts.ForbiddenException;
import org.outrider.study.jobs.QueueFullException;
import org.outrider.study.studies.StaleStudyException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;
import org.springframework.web.servlet.resource.NoResourceFoundException;

/** Turns every failure into RFC 9457 problem details. */
@RestControllerAdvice
class ProblemHandler extends ResponseEntityExceptionHandler {
    @ExceptionHandler
    ResponseEntity<Object> refused(InputException refusal) {
        HttpStatus status = HttpStatus.BAD_REQUEST;
        if (refusal instanceof MissingException) {
            status = HttpStatus.NOT_FOUND;
        } else if (refusal instanceof ForbiddenException) {
            status = HttpStatus.FORBIDDEN;
        } else if (refusal instanceof StaleStudyException) {
            return problem(HttpStatus.CONFLICT, "The study has changed since that version. Read it again first.");
        } else if (refusal instanceof QueueFullException) {
            status = HttpStatus.TOO_MANY_REQUESTS;
        }
        return problem(status, String.valueOf(refusal.getMessage()));
    }

    @ExceptionHandler
    ResponseEntity<Object> brokenUpload(MultipartException failure) {
        return problem(HttpStatus.BAD_REQUEST, "The upload is not a whole multipart form.");
    }

    @ExceptionHandler
    ResponseEntity<Object> failed(RuntimeException failure) {
        logger.error("A request failed", failure);
        return problem(
                HttpStatus.INTERNAL_SERVER_ERROR, "Outrider met an internal error. The server's log has the details.");
    }

    @Override
    protected ResponseEntity<Object> handleNoResourceFoundException(
            NoResourceFoundException missing, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        return problem(status, "There is nothing at this address. /v3/api-docs lists the routes.");
    }

    @Override
    protected ResponseEntity<Object> handleHttpMessageNotReadable(
            HttpMessageNotReadableException failure, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        return problem(status, "This route needs a JSON object as its body.");
    }

    private static ResponseEntity<Object> problem(HttpStatusCode status, String detail) {
        return ResponseEntity.status(status).body(ProblemDetail.forStatusAndDetail(status, detail));
    }
}
